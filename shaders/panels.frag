uniform sampler2D picture;  // The coverage of the glyphs.

uniform bool isStamp;       // It is text that the browser drew, in its own colours.
in vec2 texel;
in vec4 colour;
in float isPlain;

out vec4 pixel;

void main() {
  // Most pixels belong to plain shapes, which software rendering fills far sooner without a look-up.
  pixel = colour;
  if (isPlain < 0.5) {
    vec4 found = textureLod(picture, texel, 0.0);
    pixel = isStamp ? found : pixel * found.r;
  }
}
