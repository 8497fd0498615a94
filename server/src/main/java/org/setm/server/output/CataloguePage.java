package org.setm.server.output;

/** The markup around a catalogue's pictures, one piece at a time. */
interface CataloguePage {
  /** The size of a cell on the screen. */
  int PIXELS = 22;

  /**
   * It is asked for again at the end, and written over the first, so its length must not change.
   */
  String head();

  String entry(String caption, TilingPicture picture);

  String foot(String summary);
}
