out vec2 texel;
flat out float opacity;

void main() {
  // Two texels for each label, as LabelQuad in src/render/label_atlas.h.
  vec4 box = uintBitsToFloat(texelFetch(items, texelOf(2 * itemIndex()), 0));
  vec4 source = uintBitsToFloat(texelFetch(items, texelOf(2 * itemIndex() + 1), 0));
  vec2 within = (quadCorner() + 1.0) / 2.0 * box.zw;
  texel = source.xy + within;
  opacity = source.z;
  gl_Position = clipPosition(box.xy + within, 0.0);
}
