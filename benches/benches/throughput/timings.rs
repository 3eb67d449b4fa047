//! Criterion, and a note of each median for the closing tables.

use std::time::Duration;

use criterion::{BenchmarkId, Criterion, Throughput};

const SAMPLES: usize = 20;

/// One benchmark.
#[derive(Clone, Copy, PartialEq)]
pub struct Case {
    pub group: &'static str,
    pub name: &'static str,
    /// Columns and rows.
    pub size: (usize, usize),
}

pub struct Timings {
    criterion: Criterion,
    medians_ns: Vec<(Case, f64)>,
}

impl Timings {
    pub fn from_arguments() -> Self {
        let criterion = Criterion::default()
            .sample_size(SAMPLES)
            .nresamples(5000)
            .warm_up_time(Duration::from_millis(250))
            .measurement_time(Duration::from_millis(750))
            .configure_from_args();
        Self {
            criterion,
            medians_ns: Vec::new(),
        }
    }

    /// `time` is given a number of frames, and returns how long they took.
    pub fn measure(&mut self, case: Case, mut time: impl FnMut(u64) -> Duration) {
        let (columns, rows) = case.size;
        let id = BenchmarkId::new(case.name, format!("{columns}x{rows}"));
        let mut runs_ns = Vec::new();
        let mut group = self.criterion.benchmark_group(case.group);
        group.throughput(Throughput::Elements((columns * rows) as u64));
        group.bench_function(id, |bencher| {
            bencher.iter_custom(|frames| {
                let took = time(frames);
                runs_ns.push(took.as_nanos() as f64 / frames as f64);
                took
            });
        });
        group.finish();

        // The earlier runs were the warm-up. A case that was filtered out has none.
        if let Some(samples) = runs_ns.last_chunk_mut::<SAMPLES>() {
            samples.sort_by(f64::total_cmp);
            self.medians_ns.push((case, samples[SAMPLES / 2]));
        }
    }

    /// The median time of a frame, if the case was run.
    pub fn ns(&self, case: Case) -> Option<f64> {
        let found = self.medians_ns.iter().find(|(run, _)| *run == case);
        found.map(|&(_, ns)| ns)
    }

    /// The names that were run in a group.
    pub fn names(&self, group: &str) -> Vec<&'static str> {
        let mut names = Vec::new();
        for (case, _) in &self.medians_ns {
            if case.group == group && !names.contains(&case.name) {
                names.push(case.name);
            }
        }
        names
    }
}
