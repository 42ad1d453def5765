// Builds modules with g++, for the stand-in NVRTC and for the driver's translation of PTX, and keeps them on disk.
#pragma once
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace emu {

using Words = std::vector<std::string>;

std::string read_file(const std::filesystem::path& file);
void write_file(const std::filesystem::path& file, const std::string& bytes);

// A temporary folder that holds the headers in `dialect`. g++ runs in its subfolder `sources`.
class BuildFolder {
  public:
    // g++'s messages are appended to the log.
    explicit BuildFolder(std::string& log);
    BuildFolder(const BuildFolder&) = delete;
    ~BuildFolder();

    std::filesystem::path operator/(const std::filesystem::path& name) const { return folder_ / name; }

    bool gxx(Words words);

    // The shared object made of a file in the folder, or nothing on failure.
    std::optional<std::string> build(const std::string& file, const Words& more_options);

  private:
    std::filesystem::path folder_;
    std::string& log_;
};

// The key is all that the shared object depends on, besides the build of the emulator.
std::optional<std::string> find_cached(const std::string& key);
void keep_cached(const std::string& key, const std::string& shared_object);

}  // namespace emu
