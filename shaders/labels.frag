uniform sampler2D picture;

in vec2 texel;
in float opacity;

out vec4 pixel;

void main() {
  pixel = textureLod(picture, texel / vec2(textureSize(picture, 0)), 0.0) * opacity;
}
