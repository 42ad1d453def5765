#include "common/gxx.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <fstream>
#include <sstream>

#include "common/image.h"

// The dialect is part of the library, so that the library works wherever it is copied.
#define EMU_DIALECT(X) X(cuda_dialect) X(cuda_math) X(handover) X(kernel_abi) X(kernel_glue) X(ptx_runtime)
#define EMBED(name)                                                                                    \
    asm(".pushsection .rodata\n" #name ": .incbin \"dialect/" #name ".h\"\n.byte 0\n.popsection");     \
    extern "C" __attribute__((visibility("hidden"))) const char name[];
EMU_DIALECT(EMBED)

namespace emu {
namespace {

namespace fs = std::filesystem;

// Beside the library itself, so that links to it share one cache.
fs::path cache_file(const std::string& key) {
    Dl_info library;
    dladdr(cuda_dialect, &library);
    return fs::weakly_canonical(library.dli_fname).parent_path() / "cache" / std::to_string(fingerprint(key + kBuild));
}

}  // namespace

std::string read_file(const fs::path& file) {
    std::ostringstream bytes;
    bytes << std::ifstream(file, std::ios::binary).rdbuf();
    return bytes.str();
}

void write_file(const fs::path& file, const std::string& bytes) {
    fs::create_directories(file.parent_path());
    if (!(std::ofstream(file, std::ios::binary) << bytes << std::flush)) {
        throw std::runtime_error("cannot write " + file.string());
    }
}

BuildFolder::BuildFolder(std::string& log) : log_(log) {
    std::string pattern = fs::temp_directory_path() / "inksieve-emulator-XXXXXX";
    if (!mkdtemp(pattern.data())) throw std::runtime_error("cannot create " + pattern);
    folder_ = pattern;
    fs::create_directory(folder_ / "sources");
#define UNPACK(name) write_file(folder_ / "dialect/" #name ".h", name);
    EMU_DIALECT(UNPACK)
}

BuildFolder::~BuildFolder() {
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
}

bool BuildFolder::gxx(Words words) {
    words.insert(words.begin(), {"g++", "-std=c++17", "-fdiagnostics-plain-output"});
    std::vector<char*> arguments;
    for (std::string& word : words) arguments.push_back(word.data());
    arguments.push_back(nullptr);
    fs::path messages = folder_ / "messages", sources = folder_ / "sources";
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addchdir_np(&actions, sources.c_str());
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, messages.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600);
    pid_t child;
    int failure = posix_spawnp(&child, "g++", &actions, nullptr, arguments.data(), environ), status = -1;
    posix_spawn_file_actions_destroy(&actions);
    if (failure) throw std::runtime_error("the emulator needs g++ on the PATH");
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {}
    log_ += read_file(messages);
    return status == 0;
}

// Two steps, because linking with -fsanitize would bring in the sanitiser's own library.
std::optional<std::string> BuildFolder::build(const std::string& file, const Words& more_options) {
    Words words = {"-c", "-O2", "-march=native", "-fPIC", "-fvisibility=hidden", "-fno-gnu-unique", "-fno-plt",
                   "-fno-exceptions", "-fno-rtti", "-fno-builtin", "-fno-math-errno", "-fno-strict-aliasing",
                   "-fwrapv", "-fstack-clash-protection", "-fcf-protection=none", "-Werror=return-type",
                   "../" + file, "-o", "../module.o"};
    words.insert(words.end(), more_options.begin(), more_options.end());
    if (!gxx(words) || !gxx({"-shared", "-s", "-Wl,-z,defs,-z,now,--as-needed", "../module.o", "-o", "../module.so"})) {
        return {};
    }
    return read_file(folder_ / "module.so");
}

std::optional<std::string> find_cached(const std::string& key) {
    if (auto image = decode(read_file(cache_file(key)).c_str())) return image->shared_object;
    return {};
}

// Renamed into place, as two test JVMs may compile the same source. A folder we cannot write only costs time.
void keep_cached(const std::string& key, const std::string& shared_object) try {
    fs::path file = cache_file(key), draft = file.string() + "." + std::to_string(gettid());
    write_file(draft, encode({false, 0, shared_object}));
    fs::rename(draft, file);
} catch (const std::exception&) {
}

}  // namespace emu
