layout(location = 0) in vec2 point;
layout(location = 1) in vec2 place;
layout(location = 2) in vec4 tint;

uniform vec2 page;        // In points.
uniform vec2 plainPlace;  // Where Dear ImGui's atlas is solid.

out vec2 texel;
out vec4 colour;
out float isPlain;

void main() {
  texel = place;
  isPlain = float(place == plainPlace);
  colour = vec4(tint.rgb, 1) * tint.a;
  gl_Position = vec4((point / page * 2.0 - 1.0) * vec2(1, -1), 0, 1);
}
