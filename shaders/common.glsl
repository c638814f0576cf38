#version 300 es
// Put in front of every shader.
//
// No varying is `flat`. Metal takes such a value from a triangle's first vertex and WebGL from its
// last, so on Apple's devices the browser would rewrite the indices for every draw.
precision highp float;
precision highp int;
precision highp sampler2D;
precision highp usampler2D;

// Laid out as ViewUniforms in src/render/painter.cpp. Lengths are in device pixels.
layout(std140) uniform View {
  mat3 axes;
  vec3 target;
  float eyeDistance;
  vec2 centre;
  vec2 screen;
  vec4 background;
  vec4 ink;
  vec4 edgeGrey;
  vec4 accent;
  float scale;
  float nodeRadius;
  float lineWidth;
  float lineOpacity;
  float fogPerDepth;
  float lighting;
  float pixelRatio;
  float arrowLength;
  float sceneryOpacity;
  float greyInLines;
  float quietOpacity;
};

const uint kRing = 1u;
const uint kPinned = 2u;
const uint kMeta = 4u;
