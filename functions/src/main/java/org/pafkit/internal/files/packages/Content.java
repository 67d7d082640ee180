package org.pafkit.internal.files.packages;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A file's bytes, wherever they are kept. */
public interface Content {
  /** From their start, each time. The stream must support marks. */
  InputStream open() throws IOException;

  long size() throws IOException;

  static Content of(byte[] bytes) {
    return new Content() {
      @Override
      public InputStream open() {
        return new ByteArrayInputStream(bytes);
      }

      @Override
      public long size() {
        return bytes.length;
      }
    };
  }
}
