in vec2 inside;
in vec4 colour;

out vec4 pixel;

void main() {
  vec2 cover = clamp(inside + 0.5, 0.0, 1.0);
  pixel = colour * max(cover.x + cover.y - 1.0, 0.0);
}
