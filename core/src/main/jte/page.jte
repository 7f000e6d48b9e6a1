@import org.tieline.text.Language
@import org.tieline.text.Text
@param Page page
@param Language language
<!DOCTYPE html>
<html lang="${language.tag()}">
<head>
<meta charset="utf-8">
<meta name="generator" content="tieline: ${page.kind().toString()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${page.title().in(language)} · ${page.kind().in(language)}</title>
<style>$unsafe{PageResources.STYLE}</style>
</head>
<body>
<header>
  <p class="kind">tieline · ${page.kind().in(language)}</p>
  <h1>${page.title().in(language)}</h1>
  <p class="subtitle">${page.subtitle().in(language)}</p>
  <nav>
    @for(Page.Section section : page.sections())
      <a href="#${section.id()}">${section.heading().in(language)}</a>
    @endfor
  </nav>
</header>
<main>
<noscript><p class="warning">${Text.of("report.page.noScript").in(language)}</p></noscript>
@for(Page.Section section : page.sections())
  <section id="${section.id()}">
    <h2>${section.heading().in(language)}</h2>
    @for(Block block : section.blocks())
      @template.block(block, language)
    @endfor
  </section>
@endfor
</main>
<footer>${Text.of("report.page.footer").in(language)}</footer>
<div id="script-words" hidden>${PageResources.words(language)}</div>
<script>$unsafe{PageResources.LIBRARY}</script>
<script>$unsafe{PageResources.SCRIPT}</script>
</body>
</html>
