in vec2 place;
in vec4 shape;
in vec4 fill;
in vec4 stroke;
out vec4 pixel;

void main() {
  // The signed distance to a rounded rectangle.
  vec2 beyond = abs(place) - shape.xy + shape.z;
  float outside = length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - shape.z;
  vec4 outline = stroke * clamp(shape.w + 0.5 - abs(outside), 0.0, 1.0);
  pixel = outline + fill * clamp(0.5 - outside, 0.0, 1.0) * (1.0 - outline.a);
}
