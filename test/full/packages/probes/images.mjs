const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><rect width="2" height="4" fill="#ff0000"/></svg>';

export default {
  sharp: async () =>
    (await (await import("sharp")).default(Buffer.from(SVG)).resize(2).raw().toBuffer()).toString("hex"),
  async "@napi-rs/canvas"() {
    const context = (await import("@napi-rs/canvas")).createCanvas(2, 1).getContext("2d");
    context.fillStyle = "teal";
    context.fillRect(0, 0, 1, 1);
    return [...context.getImageData(0, 0, 2, 1).data];
  },
  "@resvg/resvg-js": async () =>
    new (await import("@resvg/resvg-js")).Resvg(SVG, { font: { loadSystemFonts: false } })
      .render()
      .pixels.toString("hex"),
  jimp: async () =>
    new (await import("jimp")).Jimp({ width: 2, height: 2, color: 0x336699ff }).invert().getBase64("image/png"),
  qrcode: async () => (await import("qrcode")).default.toDataURL("tea"),
  svgo: async () => (await import("svgo")).optimize(SVG).data,
};
