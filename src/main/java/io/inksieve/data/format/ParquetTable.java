package io.inksieve.data.format;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.data.format.archive.UnpackingLimit;
import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.MessageColumnIO;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet file as Hugging Face stores images: a column {@code struct<bytes, path>}, and one of labels. */
final class ParquetTable {
    private static final String BYTES = "bytes";
    private static final Pattern LABEL = Pattern.compile("(?i)labels?|class|digit|target|category|character|text");

    private final Path file;
    private final UnpackingLimit limit;
    private final List<Row> rows = new ArrayList<>();

    /**
     * One image.
     *
     * @param image the content of an image file
     * @param label null if the row has none
     */
    record Row(
            byte[] image, @Nullable String label, @Nullable String writer) {}

    private ParquetTable(Path file) throws IOException {
        this.file = file;
        limit = new UnpackingLimit(file);
    }

    static List<Row> read(Path file) {
        try {
            return new ParquetTable(file).readAll();
        } catch (FileSystemException fault) {
            throw IoErrors.unreadable(file, fault);
        } catch (IOException | RuntimeException | StackOverflowError fault) {
            // The reader meets damage with unchecked exceptions of every kind, and wraps ours in its own.
            for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
                if (cause instanceof BadInputException ours) {
                    throw ours;
                }
            }
            throw new BadInputException(file + ": the Parquet file is damaged or cut short", fault);
        } catch (OutOfMemoryError full) {
            throw new BadInputException(
                    file + ": it is damaged, or needs more memory than Java has free; raise its -Xmx");
        }
    }

    private List<Row> readAll() throws IOException {
        ParquetReadOptions options = ParquetReadOptions.builder(new PlainParquetConfiguration())
                .withCodecFactory(new ParquetCodecs(file, new UnpackingLimit(file)))
                .withPageChecksumVerification(true)
                .build();
        try (ParquetFileReader reader = ParquetFileReader.open(new Input(file), options)) {
            MessageType all = reader.getFileMetaData().getSchema();
            MessageType wanted = wantedColumns(all);
            List<String> names = classNames(reader.getFileMetaData().getKeyValueMetaData(), wanted.getFieldName(1));
            reader.setRequestedSchema(wanted);
            MessageColumnIO columns = new ColumnIOFactory().getColumnIO(wanted, all);
            for (PageReadStore pages = reader.readNextRowGroup(); pages != null; pages = reader.readNextRowGroup()) {
                if (pages.getRowCount() > Limits.SAMPLES - rows.size()) {
                    throw new BadInputException(file + ": has over " + Limits.SAMPLES + " rows, which is the limit");
                }
                RecordReader<Group> records = columns.getRecordReader(pages, new GroupRecordConverter(wanted));
                for (long i = 0; i < pages.getRowCount(); i++) {
                    add(records.read(), names);
                }
            }
        }
        return rows;
    }

    /** The images, the labels, and perhaps the writers, in this order. */
    private MessageType wantedColumns(MessageType all) {
        List<Type> single = all.getFields().stream()
                .filter(type -> !type.isRepetition(Type.Repetition.REPEATED))
                .toList();
        List<Type> plain = single.stream().filter(Type::isPrimitive).toList();
        List<Type> wanted = new ArrayList<>();
        wanted.add(single.stream()
                .filter(type -> !type.isPrimitive() && type.asGroupType().containsField(BYTES))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException(file + ": has no column of images, a struct with a field 'bytes'")));
        wanted.add(plain.stream()
                .filter(type -> LABEL.matcher(type.getName()).matches())
                .min(Comparator.comparing(type -> !type.getName().equals("label")))
                .orElseThrow(() -> new BadInputException(file + ": has no column named 'label'")));
        int writer = Writers.column(plain.stream().map(Type::getName).toList());
        if (writer != CsvColumns.NONE) {
            wanted.add(plain.get(writer));
        }
        return new MessageType(all.getName(), wanted);
    }

    /** Hugging Face stores a label as an index into names that it keeps in the footer. */
    private static List<String> classNames(Map<String, String> footer, String column) throws IOException {
        List<String> names = new ArrayList<>();
        new ObjectMapper()
                .readTree(footer.getOrDefault("huggingface", "{}"))
                .at("/info/features/" + column + "/names")
                .forEach(name -> names.add(name.asText()));
        return names;
    }

    private void add(Group row, List<String> names) {
        String place = file + ": row " + rows.size();
        if (row.getFieldRepetitionCount(0) == 0 || row.getGroup(0, 0).getFieldRepetitionCount(BYTES) == 0) {
            throw new BadInputException(place + ": the image is not embedded in the file");
        }
        byte[] image = row.getGroup(0, 0).getBinary(BYTES, 0).getBytes();
        // A dictionary can repeat one large image at no cost to the file.
        limit.addBytes(image.length);
        String label = value(row, 1);
        if (label != null
                && row.getType().getType(1).asPrimitiveType().getPrimitiveTypeName() != PrimitiveTypeName.BINARY) {
            double index = CsvRow.number(label);
            if (index != (int) index || (!names.isEmpty() && index >= names.size())) {
                throw new BadInputException(place + ": the label " + label + " is not the number of a class");
            }
            // The labels of a test part that are kept secret are -1.
            label = index < 0 ? null : names.isEmpty() ? String.valueOf((int) index) : names.get((int) index);
        }
        rows.add(new Row(image, label, value(row, 2)));
    }

    private static @Nullable String value(Group row, int column) {
        return column < row.getType().getFieldCount() && row.getFieldRepetitionCount(column) > 0
                ? row.getValueToString(column, 0)
                : null;
    }

    /** The library's own takes no path inside an archive. */
    private record Input(Path file) implements InputFile {
        @Override
        public long getLength() throws IOException {
            return Files.size(file);
        }

        @Override
        public SeekableInputStream newStream() throws IOException {
            SeekableByteChannel channel = Files.newByteChannel(file);
            return new DelegatingSeekableInputStream(Channels.newInputStream(channel)) {
                @Override
                public long getPos() throws IOException {
                    return channel.position();
                }

                @Override
                public void seek(long position) throws IOException {
                    channel.position(position);
                }
            };
        }
    }
}
