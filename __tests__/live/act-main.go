// Runs the workflows of one event on this host, with the runner of nektos/act. act's own command line also looks for
// the machine's public address, a Docker socket and a newer version, none of which a test may do.
package main

import (
	"context"
	"encoding/json"
	"log"
	"os"

	"github.com/nektos/act/pkg/model"
	"github.com/nektos/act/pkg/runner"
)

// folders has every action already, so nothing is fetched.
type folders struct{ *runner.LocalRepositoryCache }

func (folders) Fetch(_ context.Context, _, _, ref, _ string) (string, error) { return ref, nil }

// The one argument is JSON: a runner.Config, with Workflows (their folder) and Actions (a folder for each name@ref).
func main() {
	var settings struct {
		runner.Config
		Workflows string
		Actions   map[string]string
	}
	check(json.Unmarshal([]byte(os.Args[1]), &settings))
	settings.Platforms = map[string]string{"ubuntu-latest": "-self-hosted"}
	settings.ActionCache = folders{&runner.LocalRepositoryCache{CacheDirCache: settings.Actions}}

	planner, err := model.NewWorkflowPlanner(settings.Workflows, true, false)
	check(err)
	plan, err := planner.PlanEvent(settings.EventName)
	check(err)
	jobs, err := runner.New(&settings.Config)
	check(err)
	check(jobs.NewPlanExecutor(plan)(context.Background()))
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
