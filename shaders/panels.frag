uniform sampler2D picture;  // The coverage of the glyphs.

in vec2 texel;
in vec4 colour;
flat in float isPlain;

out vec4 pixel;

void main() {
  // Most pixels belong to plain shapes, which software rendering fills far sooner without a look-up.
  pixel = colour;
  if (isPlain == 0.0) pixel *= textureLod(picture, texel, 0.0).r;
}
