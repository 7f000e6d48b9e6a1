@import org.tieline.text.Language
@import org.tieline.text.Text
@param Block block
@param Language language
@if(block instanceof Block.Lead lead)
  <p class="lead">${Text.join(" ", lead.sentences()).in(language)}</p>
@elseif(block instanceof Block.Warnings warnings)
  @for(Text text : warnings.shown())
    <p class="warning" role="note">${text.in(language)}</p>
  @endfor
  @if(!warnings.folded().isEmpty())
    <details class="more">
      <summary>${Text.of("report.page.moreWarnings", "count", warnings.folded().size()).in(language)}</summary>
      @for(Text text : warnings.folded())
        <p class="warning" role="note">${text.in(language)}</p>
      @endfor
    </details>
  @endif
@elseif(block instanceof Block.Paragraph paragraph)
  <p>${paragraph.text().in(language)}</p>
@elseif(block instanceof Block.Warning warning)
  <p class="warning" role="note">${warning.text().in(language)}</p>
@elseif(block instanceof Block.Tiles tiles)
  <dl class="tiles${tiles.tiles().size() == 5 ? " five" : ""}">
    @for(Block.Tile tile : tiles.tiles())
      <div><dt>${tile.label().in(language)}</dt><dd><b>${tile.value().in(language)}</b> <span>${tile.unit().in(language)}</span></dd><dd class="note">${tile.note().in(language)}</dd></div>
    @endfor
  </dl>
@elseif(block instanceof Block.Bars bars)
  @template.bars(bars, language)
@elseif(block instanceof ReportTable table)
  @template.table(table, language)
@elseif(block instanceof Drawing drawing)
  <figure class="${drawing.kind}${drawing.half ? " half" : ""}">
    <figcaption><h3>${drawing.title.in(language)}</h3><p class="note">${drawing.note.in(language)}</p></figcaption>
    <div class="data" hidden>${drawing.json(language)}</div>
  </figure>
@endif
