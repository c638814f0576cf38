// Blended over the whole picture to dim it. The background's alpha is 0 in a transparent export.
out vec4 pixel;

void main() {
  pixel = vec4(background.rgb, 1) * background.a;
}
