package io.menger.transport;

import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Output;
import io.menger.transport.internal.PrivateFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * Deliveries and gaps that wait in a temporary file. No later run reads it, so it has no version.
 */
final class Spill {
  private static final List<Gap.Kind> KINDS = List.of(Gap.Kind.values());
  private static final int DELIVERY = KINDS.size();

  private final FileChannel file;

  private Spill(FileChannel file) {
    this.file = file;
  }

  static Spill write(Path folder, List<Output> events) throws IOException {
    Encoder out = new Encoder();
    for (Output event : events) {
      if (event instanceof Delivery delivery) {
        out.writeNumber(DELIVERY).writeId(delivery.source()).writeNumber(delivery.sequence());
        out.writePayload(delivery.payload());
      } else if (event instanceof Gap gap) {
        out.writeNumber(KINDS.indexOf(gap.kind())).writeId(gap.neighbor()).writeId(gap.source());
        out.writeNumber(gap.first()).writeNumber(gap.last());
      }
    }
    FileChannel file =
        PrivateFiles.open(
            folder.resolve("menger-" + UUID.randomUUID() + ".spill"),
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    try {
      PrivateFiles.writeFully(file, out.asBuffer());
      return new Spill(file);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  /** Returns the events, and deletes the file. */
  List<Output> read() throws IOException {
    try (file) {
      ByteBuffer bytes = PrivateFiles.readFully(file, 0, (int) file.size());
      Decoder in = new Decoder(bytes);
      List<Output> events = new ArrayList<>();
      while (bytes.hasRemaining()) {
        int kind = in.readNumber("the kind of event", DELIVERY);
        events.add(
            kind == DELIVERY
                ? new Delivery(in.readId(), in.readNumber(), in.readPayload())
                : new Gap(
                    KINDS.get(kind), in.readId(), in.readId(), in.readNumber(), in.readNumber()));
      }
      return events;
    } catch (MalformedMessageException e) {
      throw new IOException("a temporary file of deliveries is damaged", e);
    }
  }

  void discard() throws IOException {
    file.close();
  }
}
