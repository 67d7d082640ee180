package org.pafkit.internal.reader.packages;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * A file as bytes and numbers. It ends in an exception and never short, and reads no field past a
 * limit.
 */
final class Bytes {
  private static final int LONGEST_FIELD = 1 << 24;

  final InputStream in;
  ByteOrder order = ByteOrder.BIG_ENDIAN;
  private long position;

  Bytes(InputStream in) {
    this.in = in;
  }

  long position() {
    return position;
  }

  byte[] read(long count) throws IOException {
    byte[] bytes = count < 0 || count > LONGEST_FIELD ? new byte[0] : in.readNBytes((int) count);
    if (bytes.length != count) {
      throw new EOFException();
    }
    position += count;
    return bytes;
  }

  void skip(long count) throws IOException {
    if (count < 0) {
      throw new EOFException();
    }
    // A file lets itself be skipped past its end, so the last byte is read.
    if (count > 0) {
      in.skipNBytes(count - 1);
      position += count - 1;
      read(1);
    }
  }

  ByteBuffer fields(long count) throws IOException {
    return ByteBuffer.wrap(read(count)).order(order);
  }

  int int32() throws IOException {
    return fields(4).getInt();
  }

  /** A whole number of so many bytes, without a sign. */
  long unsigned(int size) throws IOException {
    return unsigned(read(size), 0, size);
  }

  long unsigned(byte[] bytes, int from, int size) {
    long value = 0;
    for (int i = 0; i < size; i++) {
      value =
          value << 8 | (bytes[from + (order == ByteOrder.BIG_ENDIAN ? i : size - 1 - i)] & 0xFF);
    }
    return value;
  }

  /** Bytes as a character each, since a file's encoding is known only later. */
  String text(long length) throws IOException {
    return new String(read(length), StandardCharsets.ISO_8859_1);
  }

  /** The same of a field that ends at its first zero. */
  static String terminated(byte[] bytes, int from, int length) {
    int end = from;
    while (end < from + length && bytes[end] != 0) {
      end++;
    }
    return new String(bytes, from, end - from, StandardCharsets.ISO_8859_1);
  }

  void expect(String mark) throws IOException {
    if (!text(mark.length()).equals(mark)) {
      throw new IOException("no " + mark);
    }
  }
}
