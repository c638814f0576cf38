# SDL2 with its Emscripten back ends, as Emscripten's own port builds it. The port is not used
# because it downloads at build time, outside the pinned list of dependencies.
set(sdl2_folders . atomic audio audio/emscripten audio/disk audio/dummy cpuinfo events file haptic
  haptic/dummy joystick joystick/emscripten hidapi render render/opengles2 render/software sensor
  sensor/dummy stdlib thread timer timer/unix video video/emscripten video/dummy video/yuv2rgb
  loadso/dlopen misc misc/emscripten)
if(TRAMA_THREADS)
  list(APPEND sdl2_folders thread/pthread)
else()
  list(APPEND sdl2_folders thread/generic)
endif()
list(TRANSFORM sdl2_folders REPLACE "(.+)" "${sdl2_SOURCE_DIR}/src/\\1/*.c")
file(GLOB sdl2_files ${sdl2_folders})
trama_library(sdl2 ${sdl2_SOURCE_DIR}/include ${sdl2_files})
