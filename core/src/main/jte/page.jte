@param Page page
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="tieline: ${page.kind()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${page.title()} · ${page.kind()}</title>
<style>$unsafe{PageResources.STYLE}</style>
</head>
<body>
<header>
  <p class="kind">tieline · ${page.kind()}</p>
  <h1>${page.title()}</h1>
  <p class="subtitle">${page.subtitle()}</p>
  <nav>
    @for(Page.Section section : page.sections())
      <a href="#${section.id()}">${section.heading()}</a>
    @endfor
  </nav>
</header>
<main>
<noscript><p class="warning">The charts need JavaScript. The tables do not.</p></noscript>
@for(Page.Section section : page.sections())
  <section id="${section.id()}">
    <h2>${section.heading()}</h2>
    @for(Block block : section.blocks())
      @template.block(block)
    @endfor
  </section>
@endfor
</main>
<footer>In a chart, point for values, drag to zoom and double-click to zoom out. Click a name in a legend to switch its series off.</footer>
<script>$unsafe{PageResources.LIBRARY}</script>
<script>$unsafe{PageResources.SCRIPT}</script>
</body>
</html>
