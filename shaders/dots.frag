// A line of lines.vert as a row of round dots.

in vec4 colour;
in vec2 across;
in float along;

out vec4 pixel;

void main() {
  float period = 4.5 * pixelRatio;
  vec2 fromDot = vec2(mod(along + period / 2.0, period) - period / 2.0, across.x);
  pixel = colour * clamp(across.y - length(fromDot), 0.0, 1.0);
}
