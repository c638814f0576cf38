# Flags that every target shares, libraries included.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

find_program(CCACHE ccache)
if(CCACHE)
  set(CMAKE_C_COMPILER_LAUNCHER ${CCACHE})
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

# Errors are values (base/result.h): exceptions slow every call in WebAssembly.
# Without contraction into fused multiply-adds, a sum rounds the same way on every processor.
add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-fno-exceptions> -ffp-contract=off -fno-math-errno)
add_compile_options(-ffile-prefix-map=${PROJECT_SOURCE_DIR}=.)

# Everything is compiled once, ready for threads. The page is then linked with them and without.
add_compile_options(-pthread)
if(NOT EMSCRIPTEN)
  add_link_options(-pthread)
endif()

if(EMSCRIPTEN)
  # As small as can be by default, since the page downloads it. See trama_layer.
  set(level $<TARGET_PROPERTY:TRAMA_LEVEL>)
  add_compile_options($<IF:$<BOOL:${level}>,${level},-Oz>)
  # Emscripten forbids all inlining at -Os and -Oz, which makes every `vector[i]` a call.
  add_compile_options(-finline-functions)
  add_compile_options(-msimd128 $<$<COMPILE_LANGUAGE:CXX>:-fno-rtti>)
  add_compile_definitions(NDEBUG)
elseif(TRAMA_SANITIZERS)
  # Only the layers that do the heavy sums repay the time that it takes to optimise them.
  add_compile_options($<$<STREQUAL:$<TARGET_PROPERTY:TRAMA_LEVEL>,-O2>:-O1>)
  add_compile_options(-g1 -fsanitize=${TRAMA_SANITIZERS} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${TRAMA_SANITIZERS})
else()
  add_compile_options(-O3 -g1)
endif()

# A newer compiler's new warning must not stop someone who only wants to run Trama.
option(TRAMA_STRICT "Warnings are errors, as in the tests" OFF)
set(TRAMA_WARNINGS -Wall -Wextra -Wshadow -Wimplicit-fallthrough $<$<BOOL:${TRAMA_STRICT}>:-Werror>)
