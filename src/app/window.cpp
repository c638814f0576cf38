#include "app/window.h"

#include <SDL.h>
#include <backends/imgui_impl_sdl2.h>
#include <imgui_internal.h>

// SDL is built without what it would need for these. Looking up an OpenGL function by name would
// link all of them into the page, and Dear ImGui asks for a game controller only if it is told to.
extern "C" {
void* tramaNoProcAddress(const char*) {
  return nullptr;
}
SDL_GameController* SDL_GameControllerOpen(int) {
  return nullptr;
}
Sint16 SDL_GameControllerGetAxis(SDL_GameController*, SDL_GameControllerAxis) {
  return 0;
}
Uint8 SDL_GameControllerGetButton(SDL_GameController*, SDL_GameControllerButton) {
  return 0;
}
}

namespace trama {

std::unique_ptr<Window> Window::open() {
  if (SDL_Init(SDL_INIT_VIDEO) != 0) return nullptr;
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_ES);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 0);
  // No depth or multisampling: each costs a pass over the screen in software rendering, and the
  // renderer does without them. Alpha stays, since masking it out would slow every clear.
  SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
  SDL_GL_SetAttribute(SDL_GL_ALPHA_SIZE, 8);
  // The style sheet gives the canvas its size.
  SDL_Window* window = SDL_CreateWindow(
      "Trama", 0, 0, 1, 1, SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
  SDL_GLContext context = window != nullptr ? SDL_GL_CreateContext(window) : nullptr;
  if (context == nullptr) return nullptr;

  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui_ImplSDL2_InitForOpenGL(window, context);

  return std::unique_ptr<Window>(new Window(window));
}

bool Window::takeEvents() {
  bool hasAny = false;
  for (SDL_Event event; SDL_PollEvent(&event) != 0; hasAny = true) {
    ImGui_ImplSDL2_ProcessEvent(&event);
  }
  return hasAny;
}

bool Window::hasWaitingInput() const {
  return !GImGui->InputEventsQueue.empty();
}

Vec2 Window::size() const {
  glm::ivec2 size;
  SDL_GetWindowSize(window_, &size.x, &size.y);
  return glm::max(size, 1);
}

float Window::pixelRatio() const {
  glm::ivec2 pixels;
  SDL_GL_GetDrawableSize(window_, &pixels.x, &pixels.y);
  return float(std::max(pixels.x, 1)) / size().x;
}

void Window::beginPanels() {
  ImGui_ImplSDL2_NewFrame();
  ImGui::NewFrame();
}

}  // namespace trama
