# SDL2 with its Emscripten back ends, less the sound, joysticks and the 2D renderer, which the page has no use
# for. Emscripten's own port would download at build time, outside the pinned list.
set(sdl2_folders . atomic cpuinfo events file  render stdlib
  thread thread/pthread timer timer/unix video video/emscripten video/dummy loadso/dlopen
  misc misc/emscripten)
list(TRANSFORM sdl2_folders REPLACE "(.+)" "${sdl2_SOURCE_DIR}/src/\\1/*.c")
file(GLOB sdl2_files ${sdl2_folders})
trama_library(sdl2 ${sdl2_SOURCE_DIR}/include ${sdl2_files})
target_compile_definitions(sdl2 PRIVATE
  SDL_LEAN_AND_MEAN=1 SDL_AUDIO_DISABLED=1 SDL_RENDER_DISABLED=1 SDL_SENSOR_DISABLED=1
  SDL_JOYSTICK_DISABLED=1 eglGetProcAddress=tramaNoProcAddress)
