package io.inksieve.device.cuda;

import io.inksieve.system.AtomicFile;
import io.inksieve.system.Environment;
import io.inksieve.system.SetupException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jcuda.JCudaVersion;
import jcuda.LibUtils;
import jcuda.driver.JCudaDriver;
import jcuda.jcublas.JCublas2;
import jcuda.nvrtc.JNvrtc;
import org.jspecify.annotations.Nullable;

/**
 * NVIDIA's three libraries, each behind a JCuda binding. A binding that fails to link once is lost for the life of the
 * JVM, so its native half is loaded here before its class is touched.
 */
enum Library {
    DRIVER("JCudaDriver", "the NVIDIA driver", () -> JCudaDriver.setExceptionsEnabled(false)),
    NVRTC("JNvrtc", "NVRTC 12", () -> JNvrtc.setExceptionsEnabled(false)),
    CUBLAS("JCublas2", "cuBLAS 12", () -> JCublas2.setExceptionsEnabled(false));

    private static final boolean WINDOWS = LibUtils.calculateOS() == LibUtils.OSType.WINDOWS;
    private static final String NAMED_FOLDER = "INKSIEVE_CUDA_LIBS";
    private static final String TEMPORARY = "java.io.tmpdir";

    private final String binding;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // it captures nothing
    private final Runnable initialise;

    /** Once loaded, where from. */
    @SuppressWarnings("ImmutableEnumChecker") // a loaded library is the state of the whole process
    private @Nullable String origin;

    Library(String binding, String title, Runnable initialise) {
        this.binding = binding;
        this.title = title;
        this.initialise = initialise;
    }

    /** Loads the library if need be, and says where it was found. */
    String load() {
        synchronized (Library.class) {
            if (origin == null) {
                Path bridge = unpackBridge();
                String found = link(bridge);
                // JCuda would unpack the bridge under a fixed name in the shared temporary folder, and trust any file
                // that is there. Pointed at our folder, it finds the copy that we have checked and loaded.
                String temporary = System.getProperty(TEMPORARY);
                System.setProperty(TEMPORARY, String.valueOf(bridge.getParent()));
                try {
                    initialise.run();
                } finally {
                    System.setProperty(TEMPORARY, temporary);
                }
                origin = found;
            }
            return origin;
        }
    }

    /** A folder that the user names is the only place tried, so that no other copy can take its place unseen. */
    private String link(Path bridge) {
        Optional<Path> named = Environment.variable(NAMED_FOLDER).map(Path::of).filter(folder -> this != DRIVER);
        Optional<String> fault = named.isPresent()
                ? Optional.of("it is not in " + named.get() + ", which " + NAMED_FOLDER + " names")
                : tryLoad(List.of(bridge));
        if (fault.isEmpty()) {
            return "the library path";
        }
        String cause = fault.get();
        for (Path folder : named.map(List::of).orElseGet(this::usualFolders)) {
            List<Path> files = filesIn(folder);
            if (!files.isEmpty()) {
                fault = tryLoad(files).or(() -> tryLoad(List.of(bridge)));
                if (fault.isEmpty()) {
                    return folder.toString();
                }
                cause = fault.get();
            }
        }
        String advice = this == DRIVER
                ? "install driver 525 or newer"
                : "run 'make gpu-libs', or install CUDA 12 (13 will not do), or name their folder in " + NAMED_FOLDER;
        throw new SetupException(title + " is missing (" + cause.replace(bridge + ": ", "") + "): " + advice);
    }

    private static Optional<String> tryLoad(List<Path> files) {
        try {
            files.forEach(file -> System.load(file.toAbsolutePath().toString()));
            return Optional.empty();
        } catch (LinkageError fault) {
            return Optional.of(String.valueOf(fault.getMessage()));
        }
    }

    /** Where to look after the system's path. A toolkit that the user installed may be newer than our download. */
    private List<Path> usualFolders() {
        if (this == DRIVER) {
            return List.of();
        }
        List<Path> folders = new ArrayList<>();
        for (String home : List.of("CUDA_HOME", "CUDA_PATH")) {
            Environment.variable(home).ifPresent(path -> folders.add(Path.of(path, WINDOWS ? "bin" : "lib64")));
        }
        folders.add(Environment.current().cache().resolve("cuda-12"));
        folders.add(Path.of("/usr/local/cuda-12/lib64"));
        return folders;
    }

    /** What the library needs and then the library, or nothing if either is not in the folder. */
    private List<Path> filesIn(Path folder) {
        List<String> patterns = this == NVRTC
                ? (WINDOWS
                        ? List.of("nvrtc-builtins64_12\\d+\\.dll", "nvrtc64_120_0\\.dll")
                        : List.of("libnvrtc-builtins\\.so\\.12\\.\\d+", "libnvrtc\\.so\\.12"))
                : (WINDOWS
                        ? List.of("cublasLt64_12\\.dll", "cublas64_12\\.dll")
                        : List.of("libcublasLt\\.so\\.12", "libcublas\\.so\\.12"));
        String[] names = folder.toFile().list();
        List<Path> files = patterns.stream()
                .flatMap(pattern -> Arrays.stream(names == null ? new String[0] : names)
                        .filter(name -> name.matches(pattern))
                        .sorted()
                        .limit(1))
                .map(folder::resolve)
                .toList();
        return files.size() == patterns.size() ? files : List.of();
    }

    private Path unpackBridge() {
        String name =
                LibUtils.createLibraryFileName(LibUtils.createPlatformLibraryName(binding + "-" + JCudaVersion.get()));
        try (InputStream in = LibUtils.class.getResourceAsStream("/lib/" + name)) {
            if (in == null) {
                throw new SetupException("JCuda runs on x86-64 Linux and Windows, and this is "
                        + System.getProperty("os.arch") + " " + System.getProperty("os.name"));
            }
            byte[] content = in.readAllBytes();
            Path file = Environment.current()
                    .cache()
                    .resolve("natives")
                    .resolve(name)
                    .toAbsolutePath();
            if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
                AtomicFile.write(file, content);
            }
            return file;
        } catch (IOException | SetupException fault) {
            String advice = fault.getCause() == null && fault instanceof SetupException
                    ? ""
                    : "; point INKSIEVE_CACHE at a folder that you can write";
            throw new SetupException(fault.getMessage() + advice, fault);
        }
    }
}
