package dev.ata.report.html;

/** The page's style sheet. Its width in print fits both A4 and Letter. */
final class Style {
  static final String SHEET =
      """
      :root{color-scheme:light}
      *{box-sizing:border-box;print-color-adjust:exact;-webkit-print-color-adjust:exact}
      body{margin:0;background:#fff;color:#1b1f24;font:15px/1.45 system-ui,"Segoe UI",Helvetica,Arial,sans-serif}
      main{max-width:980px;margin:0 auto;padding:24px 28px 48px;overflow-wrap:break-word}
      header{display:flex;justify-content:space-between;gap:2em;color:#525a64;margin-bottom:.8em}
      h1{font-size:1.55em;line-height:1.25;margin:0 0 .25em}
      h2{font-size:1.25em;margin:1.7em 0 .4em;padding-bottom:.2em;border-bottom:2px solid #1b1f24}
      h3{font-size:1em;margin:1.2em 0 .3em}
      p,ul,ol{margin:.45em 0}
      a{color:#005a8e}
      nav{margin-top:1em;font-size:.9em;display:flex;flex-wrap:wrap;gap:.1em 1.2em}
      .verdict{padding:.9em 1.2em .6em;border-left:8px solid #0072b2;background:#e9f3f9}
      .verdict.bad{border-color:#b84a00;background:#fcefe6}
      .verdict.open{border-color:#e69f00;background:#fdf5e1}
      .flag{float:right;font-size:.7em;padding:.15em .6em;color:#fff;background:#a34200}
      .note,figcaption{font-size:.87em;color:#525a64}
      .caution{padding:.4em .8em;border-left:4px solid #e69f00;background:#fdf5e1}
      .wide{overflow-x:auto}
      table{border-collapse:collapse;width:100%;margin:.6em 0;font-size:.87em;font-variant-numeric:tabular-nums}
      th,td{padding:.25em .55em;border-bottom:1px solid #dde1e5;text-align:right;vertical-align:top}
      td{white-space:nowrap}
      thead th{border-bottom:1px solid #1b1f24;vertical-align:bottom}
      tbody th{font-weight:400;overflow-wrap:anywhere;min-width:7em}
      th:first-child,.words{text-align:left;white-space:normal}
      small{color:#525a64;font-size:.88em;font-weight:400}
      thead small{display:block}
      .total>*{background:#f2f4f6;font-weight:600}
      .miss{background:#fbe3d3;color:#7d3000;font-weight:700}
      .miss small{color:inherit}
      .facts{font-size:.95em}
      .facts th{width:12.5em;font-weight:600}
      .facts td{text-align:left;white-space:normal;overflow-wrap:anywhere}
      .rules td{white-space:normal}
      .rules tbody th{min-width:10em}
      .rules td.words{min-width:7.5em}
      .rules td small{display:inline-block}
      .dense{font-size:.76em}
      .dense th,.dense td{padding:.2em .35em}
      .matrix{width:auto}
      .matrix td,.matrix thead th{text-align:center;border:1px solid #dde1e5}
      .matrix.dense{font-size:.62em}
      .matrix.dense td,.matrix.dense th{padding:.15em .12em;min-width:1.6em}
      .matrix.booklets{width:100%}.matrix.booklets.dense{font-size:.76em}.turned{writing-mode:vertical-rl;transform:rotate(180deg);white-space:nowrap}
      .names{overflow-wrap:anywhere}.stages .key{gap:.1em .7em;margin-top:0;overflow-wrap:anywhere}
      .diagram{margin:.8em 0}.diagram>svg{display:block;width:100%;height:auto;max-height:240mm}
      .diagram rect{fill:#f2f4f6;stroke:#1b1f24}svg .start{text-anchor:start}svg .strong{font-weight:600;fill:#1b1f24}
      .shade1{background:#e3f0f8}.shade2{background:#bcdcf0}.shade3{background:#8cc3e6}
      .bar{display:block;height:.9em;min-width:1px;margin-top:.25em;background:#0072b2}
      .bars{width:35%}
      code{font:.9em ui-monospace,Consolas,monospace}
      .charts{display:grid;grid-template-columns:1fr 1fr;gap:.6em 1.4em;margin:.5em 0}
      .charts.three{grid-template-columns:1fr 1fr 1fr}
      figure{margin:0}
      figcaption b{display:block;color:#1b1f24}
      .charts svg{display:block;width:100%;height:auto}
      svg text{font-size:13px;fill:#3a414a;text-anchor:middle}
      svg .end{text-anchor:end}
      svg path{fill:none;stroke-linejoin:round}
      .key{display:flex;flex-wrap:wrap;gap:.1em 1.2em;font-size:.87em;margin:.5em 0}
      .key svg{vertical-align:middle;margin-right:.3em}
      .charts .key svg{display:inline;width:40px;height:16px}.charts>*{min-width:0}.charts td.words{overflow-wrap:anywhere}
      summary{cursor:pointer;font-weight:600;margin:.5em 0}
      .items{columns:9.5em;column-gap:.6em;font-size:.8em;padding:0;list-style-position:inside}
      .items li{overflow-wrap:anywhere;break-inside:avoid}
      .items li::marker{color:#6a727c;font-size:.85em}
      .signatures{display:flex;gap:2em;margin-top:3.5em}
      .signatures span{flex:1;border-top:1px solid #1b1f24;font-size:.87em}
      @media screen and (max-width:640px){main{padding:12px}.charts,.charts.three{grid-template-columns:1fr}.facts th{width:8em}}
      @page{margin:15mm 14mm;@bottom-right{content:"Page " counter(page) " of " counter(pages);font:8pt sans-serif}}
      @media print{
      body{font-size:9.5pt}
      main{max-width:none;padding:0}
      nav{display:none}
      .wide{overflow:visible}
      h2,h3,summary,.key,.lead{break-after:avoid}
      figure,tr,.verdict,.items,.whole,.lead{break-inside:avoid}
      summary{list-style:none}
      details::details-content{content-visibility:visible}
      }
      """;

  /** Heads every printed page. */
  static final String NOT_VALID =
      "@page{@top-center{content:\"NOT VALID FORMS\";font:bold 10pt sans-serif}}\n";

  private Style() {}
}
