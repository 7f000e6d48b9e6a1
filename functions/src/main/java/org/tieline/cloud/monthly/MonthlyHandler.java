package org.tieline.cloud.monthly;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestHandler;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.cloud.lambda.Log;
import org.tieline.cloud.runs.EarlierResults;
import org.tieline.cloud.runs.Ids;
import org.tieline.cloud.runs.JobOptions;
import org.tieline.cloud.runs.Launcher;
import org.tieline.cloud.runs.Registry;
import org.tieline.cloud.runs.Runs;
import org.tieline.cloud.runs.StoredRun;
import org.tieline.cloud.runs.StoredStudy;
import org.tieline.cloud.store.DynamoTable;
import software.amazon.awssdk.enhanced.dynamodb.DynamoDbEnhancedClient;

/**
 * Starts this month's run of every scheduled study. The run's id is made of the study and the month, so a second event
 * starts only what the first did not. A study that lacks a part is started all the same: its run then fails with that
 * cause, where users and the alarm see it.
 */
@Named("monthly")
@Singleton
public final class MonthlyHandler implements RequestHandler<MonthlyHandler.Event, List<String>> {
    private static final int PAGE = 100;

    /** The time that the schedule was due, which stays the same however late or often the event comes. */
    public record Event(@Nullable String time) {}

    private final DynamoTable<StoredStudy> studies;
    private final Registry registry;
    private final Runs runs;
    private final Launcher launcher;

    MonthlyHandler(DynamoDbEnhancedClient dynamoDb, Registry registry, Runs runs, Launcher launcher) {
        studies = StoredStudy.table(dynamoDb);
        this.registry = registry;
        this.runs = runs;
        this.launcher = launcher;
    }

    /** Returns the ids of the month's runs. */
    @Override
    public List<String> handleRequest(Event event, Context context) {
        Log.begin(context);
        Instant due = event.time() == null ? Instant.now() : Instant.parse(event.time());
        YearMonth month = YearMonth.from(due.atOffset(ZoneOffset.UTC));
        var started = new ArrayList<String>();
        var missed = new ArrayList<String>();
        for (StoredStudy study : all()) {
            JobOptions options = study.schedule();
            if (options != null) {
                String id = Ids.monthlyRun(study.id(), month);
                Log.field("run", id);
                try {
                    started.add(start(id, study, options).id());
                    Log.info("the month's run is started");
                } catch (RuntimeException e) {
                    Log.failure("the month's run could not be started", e);
                    missed.add(id);
                }
            }
        }
        if (!missed.isEmpty()) {
            // Lambda then delivers the event again, and the alarm counts the error.
            throw new IllegalStateException("These runs could not be started: " + String.join(", ", missed));
        }
        return started;
    }

    private StoredRun start(String id, StoredStudy study, JobOptions options) {
        return runs.find(id).map(launcher::resume).orElseGet(() -> {
            List<EarlierResults> last = runs.list(study.id(), null, PAGE).items().stream()
                    .filter(run -> run.status().hasResults())
                    .limit(1)
                    .map(run -> EarlierResults.ofRun(run.id()))
                    .toList();
            return launcher.launch(
                    id, study.id(), options, launcher.job(study, registry.place(study), last), "monthly");
        });
    }

    private List<StoredStudy> all() {
        var all = new ArrayList<StoredStudy>();
        DynamoTable.Page<StoredStudy> page;
        do {
            page = studies.scan(all.isEmpty() ? null : all.get(all.size() - 1).id(), PAGE);
            all.addAll(page.items());
        } while (page.more());
        return all;
    }
}
