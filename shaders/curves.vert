// A quarter of an ellipse, as a strip of quads. It is straight if its corner lies between its ends.

uniform vec2 pieces;  // In x, how many quads make one curve.

out vec4 colour;
out vec2 across;

void main() {
  int count = int(pieces.x);
  int index = range.x + quadNumber() / count * range.y;
  // Three texels for each, as Curve in src/scene/scene.h.
  uvec4 first = texelFetch(items, texelOf(3 * index), 0);
  uvec4 second = texelFetch(items, texelOf(3 * index + 1), 0);
  vec2 from = projectPoint(uintBitsToFloat(first.xyz)).xy;
  vec2 bend = projectPoint(uintBitsToFloat(second.xyz)).xy;
  vec2 to = projectPoint(uintBitsToFloat(texelFetch(items, texelOf(3 * index + 2), 0).xyz)).xy;

  vec2 corner = quadCorner();
  float angle = 1.5707963 * (float(quadNumber() % count) + max(corner.x, 0.0)) / pieces.x;
  vec2 point = from + (bend - from) * sin(angle) + (to - bend) * (1.0 - cos(angle));
  vec2 along = (bend - from) * cos(angle) + (to - bend) * sin(angle);
  vec2 side = vec2(-along.y, along.x) * inversesqrt(dot(along, along) + 1e-12);

  float width = uintBitsToFloat(second.w) * pixelRatio;
  float reach = (max(width, 1.0) + 1.0) / 2.0;
  across = vec2(corner.y, 1) * reach;
  colour = premultiplied(first.w) * sceneryOpacity * min(width, 1.0);
  gl_Position = clipPosition(point + side * across.x, 0.0);
}
