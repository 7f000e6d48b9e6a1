@import org.tieline.text.Language
@import org.tieline.output.NumberText
@param Block.Bars bars
@param Language language
<figure>
  <figcaption><h3>${bars.title().in(language)}</h3></figcaption>
  <div class="bars">
    @for(Block.Bar bar : bars.bars())
      !{String left = NumberText.grouped(bars.position(Math.min(0, bar.value())), 2);}
      !{String right = NumberText.grouped(100 - bars.position(Math.max(0, bar.value())), 2);}
      <span>${bar.label().in(language)}</span>
      <span class="track"><i style="left: ${left}%; right: ${right}%; background: ${bar.colour()}"></i></span>
      <span class="amount">${bar.text().in(language)}</span>
    @endfor
  </div>
</figure>
