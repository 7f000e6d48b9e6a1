@import org.tieline.output.NumberText
@param Block.Bars bars
<figure>
  <figcaption><h3>${bars.title()}</h3></figcaption>
  <div class="bars">
    @for(Block.Bar bar : bars.bars())
      !{String left = NumberText.grouped(bars.position(Math.min(0, bar.value())), 2);}
      !{String right = NumberText.grouped(100 - bars.position(Math.max(0, bar.value())), 2);}
      <span>${bar.label()}</span>
      <span class="track"><i style="left: ${left}%; right: ${right}%; background: ${bar.colour()}"></i></span>
      <span class="amount">${bar.text()}</span>
    @endfor
  </div>
</figure>
