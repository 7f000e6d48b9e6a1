@import org.tieline.text.Language
@import org.tieline.text.Text
@param ReportTable table
@param Language language
<details class="table${table.shape()}" open="${table.isOpen()}">
<summary data-hint="${Text.of("report.page.sideways").in(language)}"><h3>${table.title.in(language)}</h3>@if(table.isLong()) ${Text.of("report.page.rows", "count", table.rows.size()).in(language)}@endif</summary>
<div class="scroll" tabindex="0">
<table aria-label="${table.title.in(language)}">
<thead><tr><th scope="col">${table.nameHeading.in(language)}</th>
@for(ReportTable.Column column : table.columns)
<th scope="col" class="${column.holdsNames() ? "text" : null}">${column.heading().in(language)}<small>${column.unit().in(language)}</small></th>
@endfor
</tr></thead>
<tbody>
@for(ReportTable.Row row : table.rows)
<tr class="${row.total() ? "total" : null}"><th scope="row">@if(row.colour() != null)<i class="dot" style="background: ${row.colour()}"></i>@endif@if(row.href() != null)<a href="${row.href()}">${row.name().in(language)}</a>@else${row.name().in(language)}@endif</th>
@for(int c = 0; c < row.cells().size(); c++)<td class="${table.columns.get(c).holdsNames() ? "text" : null}">${row.cells().get(c).in(language)}</td>@endfor
</tr>
@endfor
</tbody>
</table>
</div>
</details>
