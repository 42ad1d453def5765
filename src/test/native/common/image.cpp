#include "common/image.h"

#include <cstdio>
#include <cstring>

namespace emu {
namespace {

constexpr char kPtx[] = "// inksieve emulator PTX ";
constexpr char kCubin[] = "// inksieve emulator BIN ";
constexpr size_t kMagicLength = sizeof kPtx - 1;
constexpr char kDigits[] = "0123456789abcdef";

std::string header(const Image& image) {
    char line[128];
    snprintf(line, sizeof line, "%s%03d %s %016lx\n", image.ptx ? kPtx : kCubin, image.architecture, kBuild,
             fingerprint(image.shared_object + std::to_string(image.architecture)));
    return line;
}

int digit(char c) { return c >= '0' && c <= '9' ? c - '0' : c >= 'a' && c <= 'f' ? c - 'a' + 10 : -1; }

}  // namespace

const char* const kBuild = EMU_BUILD;

// FNV-1a: it guards against accidents, not against forgery.
uint64_t fingerprint(const std::string& bytes) {
    uint64_t hash = 0xcbf29ce484222325;
    for (unsigned char byte : bytes) hash = (hash ^ byte) * 0x100000001b3;
    return hash;
}

std::string encode(const Image& image) {
    std::string text = header(image);
    for (unsigned char byte : image.shared_object) {
        text += kDigits[byte >> 4];
        text += kDigits[byte & 15];
    }
    return text + '\n';
}

bool claims_to_be_stand_in(const char* text) { return claims_to_be_ptx(text) || strncmp(text, kCubin, kMagicLength) == 0; }

bool claims_to_be_ptx(const char* text) { return strncmp(text, kPtx, kMagicLength) == 0; }

// The driver API passes no length, so this stops at the first byte that does not belong.
std::optional<Image> decode(const char* text) {
    Image image{claims_to_be_ptx(text), 0, ""};
    if (!claims_to_be_stand_in(text)) return {};
    size_t header_length = header(image).size();
    if (strnlen(text, header_length) < header_length) return {};
    image.architecture = atoi(std::string(text + kMagicLength, 3).c_str());
    const char* at = text + header_length;
    for (; digit(at[0]) >= 0 && digit(at[1]) >= 0; at += 2) {
        image.shared_object += char(digit(at[0]) << 4 | digit(at[1]));
    }
    if (*at != '\n' || header(image).compare(0, header_length, text, header_length) != 0) return {};
    return image;
}

}  // namespace emu
