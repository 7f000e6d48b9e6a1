package org.tieline.cloud.runs;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.cloud.lambda.Log;
import org.tieline.cloud.store.StudyArchive;
import org.tieline.cloud.store.WorkStore;
import software.amazon.awssdk.services.s3.S3Client;

/** Begins runs. Each of its three writes does nothing the second time, so a launch that broke off can be repeated. */
@Singleton
public final class Launcher {
    private final Runs runs;
    private final WorkStore work;
    private final Workflow workflow;
    private final StudyArchive publicParts;

    Launcher(Runs runs, WorkStore work, Workflow workflow, S3Client s3) {
        this.runs = runs;
        this.work = work;
        this.workflow = workflow;
        publicParts = StudyArchive.ofPublicParts(s3);
    }

    /** Gathers all that a run of the study would start with now. */
    public Job job(StoredStudy study, List<Placement> areas, List<EarlierResults> warmStarts) {
        return new Job(
                study.name(),
                publicParts.find(study.id(), study.publicVersion()).orElseThrow(),
                areas,
                warmStarts);
    }

    /** Stores a run and starts its execution. If the id is taken, it returns the earlier run that has it. */
    public StoredRun launch(String id, String study, JobOptions options, Job job, String request) {
        work.putIfAbsent(id, Job.KEY, job);
        List<String> earlierRuns = job.warmStarts().stream()
                .flatMap(earlier -> Stream.ofNullable(earlier.run()))
                .toList();
        String now = Times.now();
        var progress = new StoredRun.Progress(RunStatus.RUNNING, now, 1, null, null, null, null);
        return resume(runs.create(new StoredRun(id, study, now, options, earlierRuns, request, progress)));
    }

    /** Starts the execution of a stored run, in case its launch did not get that far. */
    public StoredRun resume(StoredRun run) {
        Log.field("run", run.id());
        if (run.running()) {
            workflow.start(run);
        }
        return run;
    }
}
