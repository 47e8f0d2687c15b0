package org.exdate.console.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/**
 * Hands a file over to be saved. A browser never shows it as a page of the console, whatever it
 * holds.
 */
public final class Downloads {
  private Downloads() {}

  public static ResponseEntity<Resource> of(Path file, String name) {
    return of(new FileSystemResource(file), name);
  }

  public static ResponseEntity<Resource> of(byte[] content, String name) {
    return of(new ByteArrayResource(content), name);
  }

  private static ResponseEntity<Resource> of(Resource content, String name) {
    return ResponseEntity.ok()
        .contentType(MediaType.APPLICATION_OCTET_STREAM)
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            ContentDisposition.attachment().filename(name, UTF_8).build().toString())
        .body(content);
  }
}
