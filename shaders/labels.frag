uniform sampler2D picture;

in vec2 texel;
flat in float opacity;

out vec4 pixel;

void main() {
  vec4 colour = texelFetch(picture, ivec2(texel), 0);
  pixel = vec4(colour.rgb, 1) * colour.a * opacity;
}
