in vec4 colour;
in vec2 across;

out vec4 pixel;

void main() {
  pixel = colour * min(across.y - abs(across.x), 1.0);
}
