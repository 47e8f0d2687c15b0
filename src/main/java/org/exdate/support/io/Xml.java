package org.exdate.support.io;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import javax.xml.stream.XMLInputFactory;

/** The one way to parse XML: streamed, within limits, and never loading a DTD or an entity. */
public final class Xml {
  public static final int LONGEST_TEXT = 1 << 20;
  private static final int DEEPEST = 100;

  private Xml() {}

  public static XMLInputFactory parsers() {
    var factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, DEEPEST);
    factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, LONGEST_TEXT);
    factory.getConfig().doParseLazily(false);
    return factory;
  }
}
