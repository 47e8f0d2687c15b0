package org.exdate.support.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Bytes that can be read again. */
public interface Bytes {
  InputStream open() throws IOException;

  record OfFile(Path path) implements Bytes {
    @Override
    public InputStream open() throws IOException {
      return Files.newInputStream(path);
    }
  }
}
