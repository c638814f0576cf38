out vec2 place;  // Pixels from the centre, along the patch's own sides.
out vec4 shape;  // Half its size, its rounding, and half the width of its outline.
out vec4 fill;
out vec4 stroke;

void main() {
  // Three texels for each, as Patch in src/scene/overlay.h.
  uvec4 first = texelFetch(items, texelOf(3 * itemIndex()), 0);
  uvec4 second = texelFetch(items, texelOf(3 * itemIndex() + 1), 0);
  vec2 third = uintBitsToFloat(texelFetch(items, texelOf(3 * itemIndex() + 2), 0).xy);
  shape = vec4(uintBitsToFloat(second.xyz), third.y / 2.0) * pixelRatio;
  fill = premultiplied(first.w) * sceneryOpacity;
  stroke = premultiplied(second.w) * sceneryOpacity;
  place = quadCorner() * (shape.xy + shape.w + 1.0);
  vec2 along = vec2(cos(third.x), sin(third.x));
  vec2 centre = projectPoint(uintBitsToFloat(first.xyz)).xy;
  gl_Position = clipPosition(centre + along * place.x + vec2(-along.y, along.x) * place.y, 0.0);
}
