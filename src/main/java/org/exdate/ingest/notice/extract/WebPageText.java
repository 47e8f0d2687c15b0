package org.exdate.ingest.notice.extract;

import java.util.IdentityHashMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** The text that a browser would show, with a line for each paragraph and table row. */
final class WebPageText implements NodeVisitor {
  private final StringBuilder text = new StringBuilder();

  private final IdentityHashMap<Node, Integer> itemsOfList = new IdentityHashMap<>();
  private int inPre;

  private WebPageText() {}

  static String text(String html) {
    Document document = Jsoup.parse(html);
    document.select("script, style, nav, noscript, template, del, s, strike").remove();
    var page = new WebPageText();
    document.body().traverse(page);
    return page.text.toString();
  }

  @Override
  public void head(Node node, int depth) {
    if (node instanceof TextNode words) {
      text.append(inPre > 0 ? words.getWholeText() : words.text());
    } else {
      inPre += node.nameIs("pre") ? 1 : 0;
      separate(node);
      if (node.nameIs("li") && node.parentNameIs("ol")) {
        text.append(itemsOfList.merge(node.parent(), 1, Integer::sum)).append(") ");
      }
    }
  }

  @Override
  public void tail(Node node, int depth) {
    inPre -= node.nameIs("pre") ? 1 : 0;
    separate(node);
  }

  private void separate(Node node) {
    if (node.nameIs("td") || node.nameIs("th")) {
      text.append(' ');
    } else if (node instanceof Element element && (element.isBlock() || element.nameIs("br"))) {
      if (!text.isEmpty() && text.charAt(text.length() - 1) != '\n') {
        text.append('\n');
      }
    }
  }
}
