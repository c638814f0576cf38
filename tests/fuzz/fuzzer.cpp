// One libFuzzer target for each value of TRAMA_FUZZ_READER.
#include <cstdint>

#include "fuzz/fuzz_reader.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  trama::fuzzReader(TRAMA_FUZZ_READER, {reinterpret_cast<const char*>(data), size});
  return 0;
}
