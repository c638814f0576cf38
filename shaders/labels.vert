out vec2 texel;
out float opacity;

void main() {
  // Two texels for each label, as LabelQuad in src/render/text_atlas.h.
  vec4 box = uintBitsToFloat(texelFetch(items, texelOf(2 * itemIndex()), 0));
  vec4 source = uintBitsToFloat(texelFetch(items, texelOf(2 * itemIndex() + 1), 0));
  vec2 offset = quadCorner() * box.zw / 2.0;
  texel = source.xy + box.zw / 2.0 + offset;
  opacity = source.z;
  vec2 along = vec2(cos(source.w), sin(source.w));
  gl_Position = clipPosition(box.xy + along * offset.x + vec2(-along.y, along.x) * offset.y, 0.0);
}
