package org.tieline.area.channel;

import java.util.List;
import java.util.Optional;
import org.tieline.input.schema.Spelling;
import org.tieline.model.assets.Assets;
import org.tieline.text.Text;

/** The rows of an area's channels.csv, in its order. */
public record Channels(List<Channel> list) implements Assets {
    @Override
    public int count() {
        return list.size();
    }

    @Override
    public Optional<Text> unlimitedLoad(int period) {
        return list.stream()
                .filter(channel -> channel.isUnlimitedPump(period))
                .map(channel -> Text.of("assets.pump", "name", Spelling.quote(channel.name())))
                .findFirst();
    }
}
