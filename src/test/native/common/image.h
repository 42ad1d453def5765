// The stand-in for both PTX and CUBIN: a header line and a shared object in hexadecimal.
// It is text because JCuda hands PTX over as a Java String.
#pragma once
#include <cstdint>
#include <optional>
#include <string>

#define EMU_EXPORT extern "C" __attribute__((visibility("default")))

namespace emu {

struct Image {
    bool ptx;
    int architecture;  // 86 for sm_86
    std::string shared_object;
};

// Changes whenever the compiler's side of the emulator, or the processor it was built for, does.
extern const char* const kBuild;

uint64_t fingerprint(const std::string& bytes);
std::string encode(const Image& image);
bool claims_to_be_stand_in(const char* text);
bool claims_to_be_ptx(const char* text);

// Empty if the image is damaged, foreign or from another build.
std::optional<Image> decode(const char* text);

}  // namespace emu
