package io.inksieve.system;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Objects;

/** Turns I/O exceptions, whose messages are often just a path, into lines for people. */
public final class IoErrors {
    private IoErrors() {}

    public static BadInputException unreadable(Path file, IOException fault) {
        return new BadInputException(file + ": " + cause(fault), fault);
    }

    public static SetupException unwritable(Path file, IOException fault) {
        return new SetupException(file + ": cannot write: " + cause(fault), fault);
    }

    public static String cause(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (fault instanceof AccessDeniedException) {
            return "permission denied";
        } else if (fault instanceof NotDirectoryException || fault instanceof FileAlreadyExistsException) {
            return "a file is where a folder should be";
        } else if (fault instanceof EOFException) {
            return "the file is cut short";
        } else if (fault instanceof FileSystemException refused && refused.getReason() != null) {
            return refused.getReason();
        }
        return Objects.requireNonNullElse(fault.getMessage(), fault.getClass().getSimpleName());
    }
}
