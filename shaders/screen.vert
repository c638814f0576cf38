out vec2 place;  // In pixels, from the bottom left of the viewport.

void main() {
  place = (quadCorner() + 1.0) / 2.0 * screen;
  gl_Position = vec4(quadCorner(), 0, 1);
}
