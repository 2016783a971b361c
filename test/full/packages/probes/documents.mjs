import { buffer } from "node:stream/consumers";

export default {
  marked: async () => (await import("marked")).marked.parse("# a *b*"),
  "markdown-it": async () => (await import("markdown-it")).default({ linkify: true }).render("see example.com"),
  "sanitize-html": async () => (await import("sanitize-html")).default('<b onclick="a()">b</b><script>c</script>'),
  async pdfkit() {
    const document = new (await import("pdfkit")).default({ compress: false });
    document.font("Times-Roman").text("Tea").end();
    return (await buffer(document)).toString("latin1").match(/BT.*ET/s)[0];
  },
  async "pdf-lib"() {
    const { PDFDocument } = await import("pdf-lib");
    const document = await PDFDocument.create();
    document.addPage([10, 20]).drawText("a");
    return (await PDFDocument.load(await document.save())).getPage(0).getSize();
  },
  async exceljs() {
    const { Workbook } = (await import("exceljs")).default;
    const book = new Workbook();
    book.addWorksheet("a").addRow([1, "é"]);
    return (await new Workbook().xlsx.load(await book.xlsx.writeBuffer())).getWorksheet("a").getRow(1).values;
  },
  async jszip() {
    const { default: JSZip } = await import("jszip");
    const bytes = await new JSZip().file("a", "tea").generateAsync({ type: "nodebuffer", compression: "DEFLATE" });
    return (await JSZip.loadAsync(bytes)).file("a").async("string");
  },
  papaparse: async () => (await import("papaparse")).default.parse('a,b\n1,"x,y"', { header: true }).data,
  yaml: async () => (await import("yaml")).parse("a: &x [1]\nb: *x"),
  "fast-xml-parser": async () => new (await import("fast-xml-parser")).XMLParser().parse("<a><b>1</b><b>2</b></a>"),
  "iconv-lite": async () => (await import("iconv-lite")).default.encode("茶", "shift_jis").toString("hex"),
  ajv: async () => new (await import("ajv")).default().validate({ type: "integer" }, 1.5),
  luxon: async () =>
    (await import("luxon")).DateTime.fromISO("2027-03-28T01:30Z", { zone: "Europe/Berlin", locale: "de" }).toFormat(
      "ffff",
    ),
};
