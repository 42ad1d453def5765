#include "driver/stream.h"

#include <algorithm>

namespace emu {
namespace {

constexpr Handle kExplicitLegacyStream = 1;
constexpr unsigned kNonBlocking = 1;

const auto legacy = std::make_shared<Stream>();
std::vector<std::shared_ptr<Stream>> streams;  // destroyed ones too, until their work is done

template <class Forbids> void forbid(Result result, const char* reason, Forbids forbids) {
    bool forbidden = false;
    for (auto& stream : streams) {
        if (stream->capture && forbids(*stream)) forbidden = stream->capture->invalidated = true;
    }
    require(!forbidden, result, reason);
}

// The legacy stream waits for every blocking stream, and they for it.
void add_implicit_order(const std::shared_ptr<Stream>& stream, std::vector<Mark>& after) {
    if (stream != legacy) {
        if (stream->blocking && !legacy->pending.empty()) after.push_back(end_of(legacy));
        return;
    }
    forbid(STREAM_CAPTURE_IMPLICIT, "the legacy stream is used while a blocking stream is capturing",
           [](Stream& other) { return other.blocking; });
    for (auto& other : streams) {
        if (other->blocking && !other->pending.empty()) after.push_back(end_of(other));
    }
}

void run(const Work& work) {
    if (context.sticky != SUCCESS) return;
    try {
        work.run();
    } catch (const Refusal& fault) {
        context.sticky = fault.result;
        if (!fault.reason.empty()) complain(fault.reason);
    }
}

// Poison in the results is hard to trace back to this cause, so name it.
void warn_of_unfinished_upload(const Stream& stream, const Work& work) {
    if (stream.blocking || legacy->pending.empty() || legacy->pending.back().work.name != "cuMemcpyHtoD") return;
    std::string warning = "a non-blocking stream runs ahead of a cuMemcpyHtoD, which may return before its data lands";
    if (work.traffic.bytes_up == 0 && ledger.diagnosis != warning) complain(warning);
}

}  // namespace

std::shared_ptr<Stream> stream_of(Handle handle) {
    return handle == kLegacyStream || handle == kExplicitLegacyStream ? legacy : lookup<Stream>(handle);
}

Mark end_of(const std::shared_ptr<Stream>& stream) { return {stream, stream->finished + long(stream->pending.size())}; }

void submit(Handle handle, Work work, std::vector<Mark> after) {
    annotate(work.details);
    auto stream = stream_of(handle);
    if (stream->capture) {
        require(!stream->capture->invalidated, STREAM_CAPTURE_INVALIDATED);
        annotate(field("captured", 1));
        stream->capture->nodes.push_back(std::move(work));
        return;
    }
    add_implicit_order(stream, after);
    ledger.traffic.add(work.traffic);
    stream->pending.push_back({std::move(work), std::move(after)});
}

void finish(const Mark& mark) {
    Stream& stream = *mark.stream;
    while (stream.finished < mark.position) {
        for (const Mark& earlier : stream.pending.front().after) finish(earlier);
        warn_of_unfinished_upload(stream, stream.pending.front().work);
        run(stream.pending.front().work);
        stream.pending.pop_front();
        stream.finished++;
    }
}

// The legacy stream goes last: code that counts on it to precede a non-blocking stream should fail.
void finish_all_streams() {
    for (auto& stream : streams) finish(end_of(stream));
    finish(end_of(legacy));
    streams.erase(std::remove_if(streams.begin(), streams.end(), [](auto& stream) { return stream->destroyed; }),
                  streams.end());
}

void forget_streams() { streams.clear(); }

void forbid_during_strict_capture() {
    forbid(STREAM_CAPTURE_UNSUPPORTED, "not allowed during a capture", [](Stream& stream) {
        return stream.capture->mode == Capture::kGlobal ||
               (stream.capture->mode == Capture::kThreadLocal && stream.capture->thread == std::this_thread::get_id());
    });
}

void forbid_during_any_capture() {
    forbid(STREAM_CAPTURE_UNSUPPORTED, "not allowed during a capture", [](Stream&) { return true; });
}

void forbid_while_capturing(Stream& stream) {
    forbid(STREAM_CAPTURE_UNSUPPORTED, "not allowed on a stream that is capturing",
           [&](Stream& other) { return &other == &stream; });
}

}  // namespace emu

using namespace emu;

EMU_EXPORT int cuStreamCreate(Handle* handle, unsigned flags) {
    return api("cuStreamCreate", Needs::kContext, [&] {
        require(handle && flags <= kNonBlocking, INVALID_VALUE, "the output is null, or the flags are unknown");
        auto stream = std::make_shared<Stream>();
        stream->blocking = flags != kNonBlocking;
        *handle = adopt(stream);
        streams.push_back(stream);
    });
}

EMU_EXPORT int cuStreamDestroy_v2(Handle handle) {
    return api("cuStreamDestroy", Needs::kContextToRelease, [&] {
        auto stream = lookup<Stream>(handle);
        stream->capture.reset();
        stream->destroyed = true;
        discard(handle);
    });
}

EMU_EXPORT int cuStreamSynchronize(Handle handle) {
    return api("cuStreamSynchronize", Needs::kContext, [&] {
        auto stream = stream_of(handle);
        forbid_while_capturing(*stream);
        forbid_during_strict_capture();
        std::vector<Mark> marks{end_of(stream)};
        if (stream == legacy) add_implicit_order(stream, marks);
        ledger.synchronisations++;
        for (const Mark& mark : marks) finish(mark);
    });
}
