in vec2 place;
in vec4 colour;
in float size;

out vec4 pixel;

void main() {
  float inside = min(0.38 * place.x - abs(place.y), size - place.x);
  pixel = colour * clamp(inside + 0.5, 0.0, 1.0);
}
