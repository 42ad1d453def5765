// What translated PTX calls: the instructions that no C++ operator expresses, as the PTX ISA defines them.
#pragma once
#include "cuda_dialect.h"

using u8 = unsigned char;
using u16 = unsigned short;
using u32 = unsigned;
using u64 = unsigned long;
using u128 = unsigned __int128;
using s8 = signed char;
using s16 = short;
using s32 = int;
using s64 = long;
using s128 = __int128;
using f32 = float;
using f64 = double;

namespace ptx {

template <class T> constexpr u32 kBits = 8 * sizeof(T);
template <class T> constexpr bool kSigned = T(-1) < T(0);
template <class T> constexpr T kHighest = T(~0ul >> (64 - kBits<T> + kSigned<T>));
template <class T> constexpr T kLowest = T(~kHighest<T>);

[[noreturn]] __attribute__((cold, noinline)) inline void fault(emu::KernelFault kind, u32 line) {
    emu_module.driver.fault(kind, "PTX", line);
    __builtin_unreachable();
}

// Integers.

template <class T> __forceinline__ T shl(T a, u32 n) { return n < kBits<T> ? T(a << n) : T(0); }
template <class T> __forceinline__ T shr(T a, u32 n) { return n < kBits<T> ? T(a >> n) : T(a < 0 ? -1 : 0); }
template <class T> inline u32 clz(T a) { return __clzll(a) - (64 - kBits<T>); }
inline u32 brev(u32 a) { return __brev(a); }
inline u64 brev(u64 a) { return u64(__brev(a)) << 32 | __brev(a >> 32); }

template <class T> inline u32 bfind(T a, bool shift_amount) {
    if (a < 0) a = ~a;
    return a == 0 ? ~0u : shift_amount ? clz(a) : kBits<T> - 1 - clz(a);
}

template <class T> __forceinline__ T bfe(T a, u32 position, u32 length) {
    position &= 0xff, length &= 0xff;
    if (length == 0) return 0;
    u32 spare = length < kBits<T> ? kBits<T> - length : 0;
    return T(shr(a, position) << spare) >> spare;
}

template <class T> __forceinline__ T bfi(T field, T into, u32 position, u32 length) {
    T mask = shl(T(~shl(~T(0), length & 0xff)), position & 0xff);
    return (into & ~mask) | (shl(field, position & 0xff) & mask);
}

__forceinline__ u32 shf(bool left, bool clamp, u32 low, u32 high, u32 n) {
    u64 both = u64(high) << 32 | low;
    n = clamp ? min(n, 32u) : n & 31;
    return left ? both << n >> 32 : both >> n;
}

inline u32 prmt(u32 low, u32 high, u32 selectors) {
    u32 result = 0;
    for (int i = 0; i < 4; i++, selectors >>= 4) {
        u8 byte = (u64(high) << 32 | low) >> 8 * (selectors & 7);
        result |= u32(selectors & 8 ? u8(s8(byte) >> 7) : byte) << 8 * i;
    }
    return result;
}

inline u32 lop3(u32 a, u32 b, u32 c, u32 table) {
    u32 result = 0;
    for (int row = 0; row < 8; row++) {
        if (table >> row & 1) result |= (row & 4 ? a : ~a) & (row & 2 ? b : ~b) & (row & 1 ? c : ~c);
    }
    return result;
}

template <class To> inline To clamp(s128 a) { return a < kLowest<To> ? kLowest<To> : a > kHighest<To> ? kHighest<To> : a; }

// Floating point.

__forceinline__ f32 flush(f32 a) { return fabs(a) < 0x1p-126f ? copysign(0.0f, a) : a; }
__forceinline__ f64 flush(f64 a) { return fabs(a) < 0x1p-1022 ? copysign(0.0, a) : a; }
template <class T> __forceinline__ T saturate(T a) { return a > 0 ? (a < 1 ? a : T(1)) : T(0); }

// Of a whole number.
template <class To, class From> __forceinline__ To to_integer(From a) {
    if (a != a) return sizeof(To) == 8 || sizeof(From) == 8 ? To(1ul << (kBits<To> - 1)) : To(0);
    return a <= From(kLowest<To>) ? kLowest<To> : a >= From(kHighest<To>) ? kHighest<To> : To(a);
}

// The values are those of the rounding field in x86's MXCSR.
enum Rounding : u32 { rm = 0x2000, rp = 0x4000, rz = 0x6000 };

// Keeps g++ from computing with the value before this point, or from computing it afterwards.
template <class T> __forceinline__ void pin(T& value) { asm volatile("" : "+m"(value)); }

template <class F, class... A> __forceinline__ auto rounded(Rounding rounding, F operation, A... operands) {
    constexpr u32 kDefault = 0x1f80;
    u32 directed = kDefault | rounding, nearest = kDefault;
    asm volatile("ldmxcsr %0" : : "m"(directed));
    (pin(operands), ...);
    auto result = operation(operands...);
    pin(result);
    asm volatile("ldmxcsr %0" : : "m"(nearest));
    return result;
}

// Warps.

enum class Shuffle { up, down, bfly, idx };

__forceinline__ u32 shfl(Shuffle mode, u32 value, u32 b, u32 c, u32 members, bool& in_range) {
    s32 lane = emu::lane(), step = b & 31, segment = c >> 8 & 31;
    s32 first = lane & segment, limit = first | (c & 31 & ~segment);
    s32 source = mode == Shuffle::up     ? lane - step
                 : mode == Shuffle::down ? lane + step
                 : mode == Shuffle::bfly ? lane ^ step
                                         : first | (step & ~segment);
    in_range = mode == Shuffle::up ? source >= limit : source <= limit;
    return emu::warp_call(emu::WarpCall::kShuffle, members, value, in_range ? source : lane);
}

// Kernels.

template <void (*Body)(const u64*)> void run_threads(const u64* __restrict__ arguments) {
    while (emu_module.next_thread != emu_module.end_thread) {
        emu_module.thread = *emu_module.next_thread++;
        Body(arguments);
    }
}

__forceinline__ void claim(emu::SharedVariable& variable) {
    if (variable.last_block != emu_module.block_serial) emu_module.driver.claim_shared(&variable);
}

template <class T> inline void enrol(T& item, T*& list) {
    item.next = list;
    list = &item;
}

}  // namespace ptx
