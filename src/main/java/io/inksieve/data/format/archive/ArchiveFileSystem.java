package io.inksieve.data.format.archive;

import io.inksieve.system.BadInputException;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The members of one archive, by path. It keeps no file open, and so needs no closing. */
final class ArchiveFileSystem extends FileSystem {
    private static final FileSystemProvider PROVIDER = new ArchiveProvider();
    /** Archives made on Windows may have either. */
    private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]");

    private static final int LONGEST_NAME = 1024;

    private final Path archive;
    private final Map<List<String>, Member> files = new HashMap<>();
    private final Map<List<String>, Set<String>> folders = new HashMap<>(Map.of(List.of(), new HashSet<>()));

    ArchiveFileSystem(Path archive) {
        this.archive = archive;
    }

    Path root() {
        return getPath("/");
    }

    /** Adds a file and the folders above it. As in unpacking, a later file replaces one of the same name. */
    void add(String name, Member member) {
        if (name.length() > LONGEST_NAME) {
            throw new BadInputException(
                    archive + ": a name in it is over the limit of " + LONGEST_NAME + " characters");
        }
        List<String> names =
                getPath(name.replaceAll("[\\p{Cc}\\v]", "?")).normalize().names();
        files.put(names, member);
        for (int depth = 0; depth < names.size(); depth++) {
            folders.computeIfAbsent(names.subList(0, depth), folder -> new HashSet<>())
                    .add(names.get(depth));
        }
    }

    Member member(ArchivePath path) throws NoSuchFileException {
        List<String> names = path.normalize().names();
        Member member = folders.containsKey(names) ? Member.FOLDER : files.get(names);
        if (member == null) {
            throw new NoSuchFileException(path.toString());
        }
        return member;
    }

    List<Path> list(ArchivePath folder) throws NotDirectoryException {
        Set<String> names = folders.get(folder.normalize().names());
        if (names == null) {
            throw new NotDirectoryException(folder.toString());
        }
        return names.stream().map(folder::resolve).toList();
    }

    @Override
    public ArchivePath getPath(String first, String... more) {
        String text = first + "/" + String.join("/", more);
        return new ArchivePath(
                this,
                first.startsWith("/"),
                SEPARATOR.splitAsStream(text).filter(name -> !name.isEmpty()).toList());
    }

    @Override
    public FileSystemProvider provider() {
        return PROVIDER;
    }

    @Override
    public void close() {}

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public boolean isReadOnly() {
        return true;
    }

    @Override
    public String getSeparator() {
        return "/";
    }

    @Override
    public Iterable<Path> getRootDirectories() {
        return List.of(root());
    }

    @Override
    public Iterable<FileStore> getFileStores() {
        return List.of();
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
        return Set.of("basic");
    }

    @Override
    public PathMatcher getPathMatcher(String pattern) {
        throw new UnsupportedOperationException();
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        throw new UnsupportedOperationException();
    }

    @Override
    public WatchService newWatchService() {
        throw new UnsupportedOperationException();
    }

    @Override
    public String toString() {
        return archive.toString();
    }
}
